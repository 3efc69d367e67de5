export { ValuePopover } from './forms/value-popover.tsx';
export { askForLine } from './picker/line-dialog.tsx';
export { addFunction, editFunction, extractSelection } from './sheet/functions.tsx';
export { pasteText } from './sheet/pasting.ts';
