import { LitElement, type PropertyValues } from 'lit';

const CONTROLS = 'a, button, input:enabled, select, summary, [tabindex="0"]';

/** Renders into the page itself, so that one style sheet and the page's labels reach it. */
export class PageElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** If the control that has the keyboard's focus goes, the one that takes its place gets it. */
  protected override update(changes: PropertyValues): void {
    const focused = this.querySelector<HTMLElement>(':focus-visible');
    const place = focused ? this.#controls().indexOf(focused) : -1;
    super.update(changes);
    if (!focused || focused.isConnected) return;
    const controls = this.#controls();
    (controls.at(place) ?? controls.at(-1))?.focus({ preventScroll: true });
  }

  #controls(): HTMLElement[] {
    return Array.from(this.querySelectorAll<HTMLElement>(CONTROLS));
  }
}

/** A property that renders its element again when it is replaced. */
export const WATCHED = { attribute: false };
