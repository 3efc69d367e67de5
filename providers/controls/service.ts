/** What hosts and other providers may use of this one. */
export { glyphOf, labelOf } from './labels.ts';
export { controls } from './provider.ts';
export { axisOf, isJustPressed, isJustReleased, isPressed, strengthOf, vectorOf } from './reading.ts';
export { usualDashAction } from './section.ts';
export { inputActionsOf } from './section.ts';
export { keepOnlySettings } from './state.ts';
