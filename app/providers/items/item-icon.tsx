import { Package } from 'lucide-react';
import { entryOf } from '../../../sheets/dictionary.ts';
import { ITEM_DEFAULTS, type Item } from '../../../providers/inventory/section.ts';
import { useProject } from '../../core/document/store.ts';

export function ItemIcon({ item, size = 15 }: { item: Item; size?: number }) {
  const image = useProject(({ assets }) => entryOf(assets, item.image ?? ''));
  if (image?.kind === 'image')
    return <img src={image.data} alt="" width={size} height={size} style={{ objectFit: 'contain' }} />;
  // As the stroke itself, a "url(…)" would be fetched.
  return <Package aria-hidden style={{ color: item.color ?? ITEM_DEFAULTS.color }} />;
}
