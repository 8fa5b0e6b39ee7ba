import { LitElement } from 'lit';

/** Renders into the page itself, so that one style sheet and the page's labels reach it. */
export class PageElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A property that renders its element again when it is replaced. */
export const WATCHED = { attribute: false };
