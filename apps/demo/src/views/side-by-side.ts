import type { Histogram } from '@rangecast/core';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Dataset } from '../data/dataset.js';
import type { Presets } from '../methods.js';
import { Scene } from '../plane/scene.js';
import { limits, tools } from '../plane/toolbar.js';
import { budgetChoice, choice } from '../ui/controls.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { size } from '../ui/format.js';
import { BoxWatcher } from './box-watcher.js';
import './method-pane.js';
import type { Picture } from './method-pane.js';

/** The colours of the left pane and the right. */
export const COLOURS = ['first', 'second'] as const;

/** A view of two panes on one dataset, which move together and are asked about one box. */
export abstract class SideBySide extends PageElement {
  static override properties = { data: WATCHED, bytes: WATCHED };
  declare data: Dataset;
  declare bytes: number | undefined;

  protected abstract readonly budgets: { all: readonly number[]; first: number };
  protected scene!: Scene;
  protected watcher!: BoxWatcher;

  /** Makes the pictures of new data. */
  protected abstract prepare(): void;
  protected abstract panes(): TemplateResult;
  /** Controls that come before those that every such view has. */
  protected controls?(): TemplateResult;
  protected onBuilt?(histogram: Histogram, at: number): Promise<void>;

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (!changes.has('data')) return;
    const { data } = this;
    this.scene = new Scene(data.columns, data.extent, data.middle);
    this.watcher = new BoxWatcher(this, this.scene, data);
    this.prepare();
  }

  protected override render(): TemplateResult {
    const { scene, budgets, bytes = budgets.first } = this;
    return html`<div class="row">
        ${this.controls?.() ?? nothing}
        ${budgetChoice(budgets.all, bytes, (chosen) => (this.bytes = chosen))} ${tools(scene)}
        ${limits(scene)}
      </div>
      <div class="panes">${this.panes()}</div>`;
  }

  protected methodPane(
    at: number,
    method: string,
    heading: TemplateResult,
    picture: Picture,
  ): TemplateResult {
    return html`<method-pane
      class="pane ${COLOURS[at]}"
      .data=${this.data}
      .scene=${this.scene}
      .method=${method}
      .bytes=${this.bytes ?? this.budgets.first}
      .heading=${heading}
      .picture=${picture}
      .question=${this.watcher.question}
      .onBuilt=${(histogram: Histogram) => this.onBuilt?.(histogram, at)}
    ></method-pane>`;
  }

  protected summaryHeading(): TemplateResult {
    return html`<h2>From a summary of ${size(this.bytes ?? this.budgets.first)}</h2>`;
  }

  /** A heading that changes one of `methods`. */
  protected methodChoice(presets: Presets, methods: string[], at: number): TemplateResult {
    const choices = Object.entries(presets).map(([name, { label }]) => [name, label] as const);
    return choice('Method', choices, methods[at], (chosen) => {
      methods[at] = chosen;
      this.requestUpdate();
    });
  }
}
