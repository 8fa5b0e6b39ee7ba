import { html, type PropertyValues, type TemplateResult } from 'lit';
import { PageElement, WATCHED } from '../ui/element.js';
import { axes } from './axes.js';
import { Frame, type Layer } from './frame.js';
import { listenForBox, listenForZoom } from './gestures.js';
import { applyKey, KEYS } from './keys.js';
import type { Scene } from './scene.js';

/**
 * A picture that pans and zooms, with a box to drag. The box is an element over the canvas, so a
 * drag paints nothing. It fires `drawn` when a drag ends or Enter is pressed.
 */
class Plane extends PageElement {
  static override properties = { scene: WATCHED, layers: WATCHED, label: WATCHED };
  declare scene: Scene;
  declare layers: readonly Layer[];
  declare label: string;

  readonly #canvas = document.createElement('canvas');
  readonly #box = Object.assign(document.createElement('div'), { className: 'box' });
  readonly #resizes = new ResizeObserver(() => this.#repaint());
  #subscription = new AbortController();
  #isPaintDue = false;

  constructor() {
    super();
    const drawn = (): void => void this.dispatchEvent(new Event('drawn'));
    listenForZoom(this, () => this.scene);
    listenForBox(this, () => this.scene, drawn);
    this.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key === 'Enter') drawn();
      else if (applyKey(this.scene, event)) event.preventDefault();
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    [this.tabIndex, this.role] = [0, 'application'];
    this.#resizes.observe(this);
    this.#subscribe();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    this.#subscription.abort();
  }

  protected override render(): TemplateResult {
    return html`${this.#canvas}${this.#box}`;
  }

  protected override updated(changes: PropertyValues<this>): void {
    if (changes.has('scene')) this.#subscribe();
    this.ariaLabel = `${this.label}. ${KEYS}`;
    this.#repaint();
  }

  #subscribe(): void {
    this.#subscription.abort();
    const { signal } = (this.#subscription = new AbortController());
    this.scene.addEventListener('box', () => this.#placeBox(), { signal });
    this.scene.addEventListener('paint', () => this.#repaint(), { signal });
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    scheme.addEventListener('change', () => this.#repaint(), { signal });
  }

  #placeBox(): void {
    const [[left, right], [bottom, top]] = this.scene.outline.map((side) =>
      side.map((share) => 100 * Math.min(Math.max(share, -0.1), 1.1)),
    );
    this.#box.style.inset = `${100 - top}% ${100 - right}% ${bottom}% ${left}%`;
  }

  #repaint(): void {
    if (this.#isPaintDue) return;
    this.#isPaintDue = true;
    requestAnimationFrame(() => {
      this.#isPaintDue = false;
      if (this.clientWidth > 0) this.#paint();
    });
  }

  #paint(): void {
    const { clientWidth: width, clientHeight: height } = this;
    // Setting a size also clears the canvas.
    this.#canvas.width = width * devicePixelRatio;
    this.#canvas.height = height * devicePixelRatio;
    const context = this.#canvas.getContext('2d') as CanvasRenderingContext2D;
    context.scale(devicePixelRatio, devicePixelRatio);
    const frame = new Frame(this.scene, context, width, height, getComputedStyle(this));
    for (const layer of [...this.layers, axes]) {
      context.save();
      layer(frame);
      context.restore();
    }
    this.dataset.tool = this.scene.tool;
    this.#placeBox();
  }
}

customElements.define('range-plane', Plane);
