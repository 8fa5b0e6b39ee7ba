import { html, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { counted } from '../ui/format.js';
import { shareOf, stopAt } from './bin-scale.js';
import { gesture, type Ends } from './brush-gesture.js';
import { FacetElement } from './facet-element.js';
import type { RangeFacet } from './facets.js';
import { axis, inWords, written } from './range-labels.js';
import type { Brush } from './selection.js';

/** How near to a brush's end, in pixels, a press takes hold of it. */
const REACH = 12;
/** A press that moves fewer pixels than this is a click. */
const SLOP = 3;

/** A column's histogram, with a range to drag across it, or to set from the keyboard. */
class BrushChart extends FacetElement<RangeFacet, Brush> {
  protected override render(): TemplateResult {
    const { facet, choice, estimates, truths } = this.shown;
    const top = Math.max(...estimates.map(({ count }) => count), ...(truths ?? []));
    const isExact =
      truths?.includes(top) || estimates.some((bar) => bar.count === top && bar.low === bar.high);
    const tallest = Math.max(top, 1);
    const [from, to] = this.#shares();
    const stops = [stopAt(facet, from), stopAt(facet, to)];
    const bars = estimates.map(
      ({ count }, at) => svg`<rect x=${at + 0.06} width="0.88" height=${count / tallest} />`,
    );
    const marks = truths?.map((count, at) => `M${at} ${count / tallest}h1`).join('');
    return html`${this.header(choice ? inWords(choice, facet.kind) : '')}
      <div class="chart" @pointerdown=${this.#press}>
        <svg viewBox="0 0 ${estimates.length} 1" preserveAspectRatio="none" aria-hidden="true">
          ${bars}
          <path class="truth" d=${marks ?? ''} />
        </svg>
        <div
          class="brush"
          ?data-set=${choice}
          style="left: ${100 * from}%; right: ${100 * (1 - to)}%"
        >
          ${this.#slider(stops, 0, 'from')} ${this.#slider(stops, 1, 'to')}
        </div>
        <span class="top note" data-figure="Top"
          >${isExact ? '' : '≈'}${counted(Math.round(top), 'row')}</span
        >
      </div>
      ${guard([facet], () => axis(facet))}`;
  }

  /** Where the brush's ends are. With no brush, they are at the histogram's. */
  #shares(): Ends {
    const { facet, choice } = this.shown;
    return choice ? [shareOf(facet, choice.from), shareOf(facet, choice.to)] : [0, 1];
  }

  /** An unseen slider gives each end its keys, and its name for a screen reader. */
  #slider(stops: readonly number[], end: 0 | 1, label: string): TemplateResult {
    const { facet } = this.shown;
    const value = facet.stops[stops[end]];
    const onInput = ({ target }: Event): void => {
      const stop = (target as HTMLInputElement).valueAsNumber;
      if (end === 0) this.#brush(Math.min(stop, stops[1] - 1), stops[1]);
      else this.#brush(stops[0], Math.max(stop, stops[0] + 1));
      // Puts back a slider that was stopped by the other end.
      this.requestUpdate();
    };
    return html`<span class="handle">
      <input
        type="range"
        aria-label="${facet.name} ${label}"
        aria-valuetext=${Number.isFinite(value) ? written(value, facet.kind) : 'no limit'}
        max=${facet.stops.length - 1}
        .value=${live(String(stops[end]))}
        @input=${onInput}
      />
    </span>`;
  }

  /** Between two of the stops, by their places. */
  #brush(first: number, second: number): void {
    const { facet, choice, onChoose } = this.shown;
    const from = facet.stops[Math.min(first, second)];
    const to = facet.stops[Math.max(first, second)];
    if (from === to || (from === choice?.from && to === choice.to)) return;
    onChoose({ from, to, areDates: facet.takesDates });
  }

  /** A drag moves the brush or one of its ends, or else draws a new one. A click picks a bar. */
  readonly #press = (press: PointerEvent): void => {
    if (press.button !== 0) return;
    const chart = press.currentTarget as HTMLElement;
    const { left, width } = chart.getBoundingClientRect();
    const { facet, choice } = this.shown;
    const start = (press.clientX - left) / width;
    const endsAt = gesture(start, choice && this.#shares(), REACH / width);
    let isClick = true;

    chart.setPointerCapture(press.pointerId);
    chart.onpointermove = ({ clientX }) => {
      isClick &&= Math.abs(clientX - press.clientX) < SLOP;
      if (isClick) return;
      const [first, second] = endsAt((clientX - left) / width);
      this.#brush(stopAt(facet, first), stopAt(facet, second));
    };
    chart.onpointerup = () => {
      const bins = facet.edges.length - 1;
      const bin = Math.floor(start * bins);
      if (isClick) this.#brush(stopAt(facet, bin / bins), stopAt(facet, (bin + 1) / bins));
    };
    chart.onlostpointercapture = () => (chart.onpointermove = chart.onpointerup = null);
  };
}

customElements.define('brush-chart', BrushChart);
