// The buttons and fields that do, exactly and from the keyboard, what gestures do on a plane.
import type { ColumnInfo } from '@rangecast/core';
import { isEmpty } from '@rangecast/geometry';
import { parseDate } from '@rangecast/sources';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { exactly, isTime } from '../ui/format.js';
import { ZOOM_STEP } from './keys.js';
import type { Scene, Tool } from './scene.js';

export function tools(scene: Scene): TemplateResult {
  const tool = (name: Tool, label: string): TemplateResult =>
    html`<label>
      <input
        type="radio"
        name="tool"
        .checked=${live(scene.tool === name)}
        @change=${() => scene.setTool(name)}
      />${label}
    </label>`;
  return html`<div class="joined" role="radiogroup" aria-label="A drag">
      ${tool('box', 'Box')}${tool('pan', 'Pan')}
    </div>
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
    return html`<input
      class=${column.kind}
      aria-label="${column.name} ${end === 'min' ? 'from' : 'to'}"
      placeholder="any"
      .value=${exactly(scene.box[end][d], column.kind)}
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
          ${field(column, d, 'min')} to ${field(column, d, 'max')}
        </span>`,
    )}
    ${isEmpty(scene.box) ? html`<span class="note">A range is reversed, so no row is in it.</span>` : nothing}
  </div>`;
}
