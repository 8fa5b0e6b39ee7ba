import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { HeatMaps } from '../plane/heat-maps.js';
import { warmth } from '../plane/paint-heat.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { counted, duration, whole } from '../ui/format.js';

/** What a heat map's colours mean, and how long its cells took to count. */
class HeatLegend extends PageElement {
  static override properties = { maps: WATCHED };
  declare maps: HeatMaps;
  declare of: 'estimated' | 'actual';

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has('maps')) this.maps.addEventListener('heat', () => this.requestUpdate());
  }

  protected override render(): TemplateResult | typeof nothing {
    const { top, [this.of]: heat } = this.maps;
    if (!heat) return nothing;
    const marks = Array.from({ length: Math.log10(top) + 1 }, (_, power) => 10 ** power);
    return html`<span>Rows in a cell</span>
      <span class="ramp" aria-hidden="true">
        ${marks.map(
          (count) =>
            html`<span style="--along: ${100 * warmth(count, top)}%">${whole(count)}</span>`,
        )}
      </span>
      <p>
        <span data-figure="Cells">${counted(heat.counts.length, 'cell')}</span> in
        <strong data-figure="Heat time">${duration(heat.milliseconds)}</strong>. The busiest has
        <span data-figure="Busiest">${counted(Math.round(heat.busiest), 'row')}</span>.
      </p>`;
  }
}

customElements.define('heat-legend', HeatLegend);
