import type { TabProps } from '../../../core/shell/feature.ts';
import { JsonView } from './json-view.tsx';
import { BEHAVIOR_FORMAT, SHEET_FORMAT } from './sheet-format.ts';

export default function SheetJson(tab: TabProps) {
  return <JsonView {...tab} format={tab.pointer.startsWith('/behaviors/') ? BEHAVIOR_FORMAT : SHEET_FORMAT} />;
}
