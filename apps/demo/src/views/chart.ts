import { html, type TemplateResult } from 'lit';
import { PageElement, WATCHED } from '../ui/element.js';

/** Draws a chart that is so many pixels wide. */
export type Draw = (width: number) => Element;

/** Holds a chart, and draws it again when its width changes, so that its text keeps its size. */
class FittedChart extends PageElement {
  static override properties = { draw: WATCHED, width: WATCHED };
  declare draw: Draw;
  declare width: number | undefined;

  readonly #resizes = new ResizeObserver(() =>
    requestAnimationFrame(() => (this.width = this.clientWidth)),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  protected override render(): TemplateResult {
    return html`${this.width ? this.draw(this.width) : undefined}`;
  }
}

customElements.define('fitted-chart', FittedChart);
