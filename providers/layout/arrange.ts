import { anchor, followFrame, frameOf, noteFrame } from './anchor.ts';
import type { LayoutBox } from './box.ts';
import { containerBehaviors, fitToChildren, placeChildren } from './containers.ts';
import { scroll, scrollPanel, unscroll } from './scroll-panel.ts';

export const layoutBehaviors = [anchor, ...containerBehaviors, scrollPanel];

function fit(box: LayoutBox): void {
  box.children.forEach(fit);
  fitToChildren(box);
}

function place(box: LayoutBox, scrolls: boolean): void {
  const isPanel = box.has(scrollPanel);
  placeChildren(box);
  for (const child of box.children) if (child.has(anchor)) followFrame(child, frameOf(box));
  if (isPanel && scrolls) scroll(box);
  for (const child of box.children) place(child, scrolls);
}

function eachWithin(box: LayoutBox, work: (box: LayoutBox) => void): void {
  work(box);
  for (const child of box.children) eachWithin(child, work);
}

/**
 * Lays out a node and all that is within it.
 * @example arrange(boxOf(menu));
 */
export function arrange(root: LayoutBox): void {
  eachWithin(root, (box) => box.has(scrollPanel) && unscroll(box));
  // A grid's height depends on the width that its parent gives it, so sizes are worked out twice.
  for (const isLast of [false, true]) {
    fit(root);
    place(root, isLast);
  }
  eachWithin(root, (box) => {
    for (const child of box.children) if (child.has(anchor)) noteFrame(child, frameOf(box));
  });
}
