import type { Box } from '@rangecast/core';
import type { ReactiveControllerHost } from 'lit';
import type { Dataset } from '../data/dataset.js';
import type { Scene } from '../plane/scene.js';
import { latest } from '../ui/latest.js';
import type { Totals } from '../worker/truth.js';

/** A box with its true totals, so that no estimate is shown beside another box's truth. */
export interface Question {
  readonly box: Box;
  readonly truth?: Totals;
}

/** Follows a scene's box, and renders its host again with each move and each answer. */
export class BoxWatcher {
  question: Question | undefined;

  constructor(host: ReactiveControllerHost, scene: Scene, dataset?: Dataset) {
    const ask = latest(async (box: Box) => {
      this.question = { box, truth: await dataset?.truth.totals(box) };
      host.requestUpdate();
    });
    scene.addEventListener('box', () => {
      host.requestUpdate();
      ask(scene.box);
    });
    ask(scene.box);
  }
}
