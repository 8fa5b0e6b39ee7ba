import { html, type TemplateResult } from 'lit';
import type { Dataset } from '../data/dataset.js';
import type { Layer } from '../plane/frame.js';
import '../plane/plane.js';
import type { Scene } from '../plane/scene.js';
import { figure } from '../ui/controls.js';
import { counted, size, whole } from '../ui/format.js';
import type { Question } from './box-watcher.js';

export interface DataPicture {
  readonly label: string;
  readonly layers: readonly Layer[];
  readonly legend: TemplateResult;
}

/** The data itself, to stand beside a summary of it. */
export function dataPane(
  { file, table, noun }: Dataset,
  scene: Scene,
  question: Question | undefined,
  { label, layers, legend }: DataPicture,
): TemplateResult {
  return html`<section class="pane">
    <header>
      <h2>From the whole file</h2>
      <span class="note">${counted(table.rows, noun)}</span>
    </header>
    <dl class="figures answers">
      ${figure('True count', question?.truth ? whole(question.truth.count) : '')}
      ${figure('Size', size(file.size))}
    </dl>
    <range-plane .scene=${scene} .label=${label} .layers=${layers}></range-plane>
    ${legend}
  </section>`;
}
