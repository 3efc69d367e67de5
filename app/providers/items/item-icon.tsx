import { Package } from 'lucide-react';
import { entryOf } from '../../../sheets/dictionary.ts';
import { ITEM_DEFAULTS, type Item } from '../../../providers/inventory/section.ts';
import { useProject } from '../../core/document/store.ts';

export function ItemIcon({ item, size = 15 }: { item: Item; size?: number }) {
  const image = useProject(({ assets }) => entryOf(assets, item.image ?? ''));
  if (image?.kind === 'image')
    return <img src={image.data} alt="" width={size} height={size} style={{ objectFit: 'contain' }} />;
  // The colour is set through CSS, not as the SVG stroke, because a browser would fetch a user's "url(…)" in a stroke.
  return <Package aria-hidden style={{ color: item.color ?? ITEM_DEFAULTS.color }} />;
}
