import { Languages } from 'lucide-react';
import { languagesOf } from '../../../providers/translations/section.ts';
import { useProject } from '../../core/document/store.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { showLanguageDialog } from './language-dialog.tsx';

export function TranslationsSection() {
  const codes = useProject((project) => languagesOf(project).join(', '));
  return (
    <SidebarSection
      title="Languages"
      addLabel="Add language"
      onAdd={showLanguageDialog}
      hint="Translate what players read."
    >
      {codes === '' ? (
        []
      ) : (
        <SidebarItem
          pointer="/translations"
          name="Translations"
          icon={<Languages aria-hidden />}
          detail={codes}
          hasMenu={false}
        />
      )}
    </SidebarSection>
  );
}
