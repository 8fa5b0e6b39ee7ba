// The buttons and fields that do, exactly and from the keyboard, what gestures do on a plane.
import type { ColumnInfo } from '@rangecast/core';
import { isEmpty } from '@rangecast/geometry';
import { parseDate } from '@rangecast/sources';
import { html, nothing, type TemplateResult } from 'lit';
import { toggle } from '../ui/controls.js';
import { exactly, isTime } from '../ui/format.js';
import { ZOOM_STEP } from './keys.js';
import type { Scene } from './scene.js';

const TOOLS = [
  ['box', 'Box'],
  ['pan', 'Pan'],
] as const;

/** The characters that a field has room for at least, so that it keeps its width during a drag. */
const FIELD_WIDTHS = { number: 9, integer: 9, boolean: 3, date: 10, timestamp: 19 };

export function tools(scene: Scene): TemplateResult {
  return html`${toggle('A drag', TOOLS, scene.tool, (tool) => scene.setTool(tool))}
    <div class="joined">
      <button aria-label="Zoom out" @click=${() => scene.zoom(1 / ZOOM_STEP)}>−</button>
      <button aria-label="Zoom in" @click=${() => scene.zoom(ZOOM_STEP)}>+</button>
      <button @click=${() => scene.reset()}>Reset view</button>
    </div>`;
}

/** An empty field leaves its side open. A time with no zone is in UTC, as in a file. */
function parse(text: string, { kind }: ColumnInfo, open: number): number {
  if (text === '') return open;
  return isTime(kind) ? (parseDate(text) ?? NaN) : Number(text);
}

export function limits(scene: Scene): TemplateResult {
  const field = (column: ColumnInfo, d: number, end: 'min' | 'max'): TemplateResult => {
    const onChange = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      const value = parse(input.value.trim(), column, end === 'min' ? -Infinity : Infinity);
      if (!Number.isNaN(value)) {
        scene.setBox({ ...scene.box, [end]: Array.from(scene.box[end]).with(d, value) });
        return;
      }
      input.setCustomValidity(
        `Enter ${isTime(column.kind) ? 'a date as 2020-12-31' : 'a number'}.`,
      );
      input.reportValidity();
    };
    const accept = ({ target }: Event): void => (target as HTMLInputElement).setCustomValidity('');
    const restore = (event: Event): void => {
      accept(event);
      (event.target as HTMLInputElement).value = exactly(scene.box[end][d], column.kind);
    };
    const text = exactly(scene.box[end][d], column.kind);
    return html`<input
      style="--characters: ${Math.max(text.length, FIELD_WIDTHS[column.kind])}"
      aria-label="${column.name} ${end === 'min' ? 'from' : 'to'}"
      placeholder="any"
      .value=${text}
      @input=${accept}
      @blur=${restore}
      @change=${onChange}
    />`;
  };
  return html`<div class="limits">
    ${scene.columns.map(
      (column, d) =>
        html`<span class="limit">
          <span class="name">${column.name}</span>
          ${field(column, d, 'min')} <span>to ${field(column, d, 'max')}</span>
        </span>`,
    )}
    ${isEmpty(scene.box) ? html`<span class="note">A range is reversed, so no row is in it.</span>` : nothing}
  </div>`;
}
