import { mount } from '../engine/canvas/index.ts';
import { createGame } from '../index.ts';

export function play(project: object): void {
  const canvas = document.querySelector('canvas');
  if (canvas) mount(canvas, createGame(project));
}
