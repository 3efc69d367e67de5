export { LineForm } from './forms/line-form.tsx';
export { ValuePopover } from './forms/value-popover.tsx';
export { addFunction, editFunction, extractSelection } from './sheet/functions.tsx';
