import { exportPage } from '../../../export/page.ts';
import { zipOfPage } from '../../../export/zip.ts';
import { nameOf } from '../../../sheets/about.ts';
import { isError } from '../../../sheets/diagnostic.ts';
import { useCustomProviders } from '../../core/document/custom-providers.ts';
import { getChecked, loadHeavyProviders } from '../../core/document/checked.ts';
import { placeNameOf } from '../../core/document/problems.ts';
import { countOf } from '../../ui/count-of.ts';
import { tell } from '../../ui/tell.tsx';
import { toast } from '../../ui/toasts.tsx';
import { download, fileNameFor } from '../../core/files/download.ts';

const MOST_ERRORS_SHOWN = 20;

export async function downloadPage(ending: '.html' | '.zip', assetsApart = false): Promise<void> {
  await loadHeavyProviders(getChecked().project);
  const checked = getChecked();
  const errors = checked.diagnostics.filter(isError);
  if (errors.length > 0) {
    return tell(
      'The game cannot be exported yet',
      `It has ${countOf(errors.length, 'error')}. The Problems panel leads to each.`,
      errors
        .slice(0, MOST_ERRORS_SHOWN)
        .map(({ path, message }) => `${placeNameOf(path, checked.project)}: ${message}`),
    );
  }

  const { html, files, notes } = await exportPage(checked, useCustomProviders.getState().bundle, { assetsApart });
  const fileName = fileNameFor(nameOf(checked.project), ending);
  if (ending === '.zip') download(fileName, zipOfPage(html, files), 'application/zip');
  else download(fileName, html, 'text/html');
  const nextStep =
    ending === '.zip'
      ? 'On itch.io, upload it to a project of the kind HTML.'
      : 'It plays in a browser, with no other file.';
  if (notes.length > 0) tell(`Exported ${fileName}`, nextStep, notes);
  else toast(`Exported ${fileName}. ${nextStep}`);
}
