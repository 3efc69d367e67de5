/** What the editor and other providers may use of this one. */
export { anchor } from './anchor.ts';
export { arrange, layoutBehaviors } from './arrange.ts';
export { LayoutBox } from './box.ts';
export { containerBehaviors } from './containers.ts';
export { scrollPanel } from './scroll-panel.ts';
