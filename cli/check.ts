import { Command } from 'commander';
import { checkTests } from '../engine/debug/index.ts';
import { parseRule, ruleLabel } from '../engine/internal.ts';
import { createChecker, type Provider } from '../index.ts';
import { providersFor } from '../loader/library.ts';
import { linesOf } from '../sheets/blocks.ts';
import { isError, ReadError, type Diagnostic, type LocatedDiagnostic } from '../sheets/diagnostic.ts';
import { parseExpression, parseLine, parseSignature } from '../sheets/lines/parse.ts';
import { locate } from '../sheets/locate.ts';
import { toPointer } from '../sheets/pointer.ts';
import type { Sheet } from '../sheets/project.ts';
import { parseDocument } from '../providers/read-project.ts';
import type { RuleList } from '../sheets/rules.ts';
import { withAssetFiles } from '../loader/asset-files.ts';
import { EXIT, type ExitStatus } from './failure.ts';
import { readBytes } from './files.ts';
import { loadProviders, providerOption } from './providers/load.ts';
import { describeDiagnostics, forEachFile, printMessage, printResult } from './report.ts';

function syntaxErrorsOf({ events = [] }: Sheet): Diagnostic[] {
  const lines = events.flatMap((block, index) => [...linesOf(block, ['events', index])]);
  return lines.flatMap(({ text, role, path }): Diagnostic[] => {
    if (text.trimStart().startsWith('//')) return [];
    const parse = role === 'action' ? parseLine : role === 'signature' ? parseSignature : parseExpression;
    const parsed = parse(text);
    return parsed.ok ? [] : [{ severity: 'error', message: parsed.message, path: toPointer(path), span: parsed.span }];
  });
}

function shapeErrorsOf({ Rules }: RuleList, providers: readonly Provider[]): Diagnostic[] {
  const { vocabulary } = createChecker({ providers });
  const diagnostics: Diagnostic[] = [];
  for (const [place, rule] of Rules.entries()) {
    parseRule(rule, vocabulary, (pointer, message) => {
      diagnostics.push({
        severity: 'error',
        message: `${ruleLabel(rule, place)}: ${message}`,
        path: `/Rules/${place}${pointer}`,
      });
    });
  }
  return diagnostics;
}

async function diagnosticsOf(file: string, own: readonly Provider[]): Promise<readonly LocatedDiagnostic[]> {
  try {
    const document = parseDocument(readBytes(file));
    if (document.kind === 'project') {
      const { project, missing } = withAssetFiles(file, document.project);
      const providers = await providersFor(project, own);
      const checked = createChecker({ providers }).check(project);
      return locate(document.text, [...missing, ...checked.diagnostics, ...checkTests(checked)]);
    }
    printMessage(`${file} is one ${document.kind}, so its names cannot be checked: only its shape and syntax are.`);
    return locate(
      document.text,
      document.kind === 'sheet'
        ? syntaxErrorsOf(document.sheet)
        : shapeErrorsOf(document.list, await providersFor(document.list, own)),
    );
  } catch (error) {
    if (error instanceof ReadError) return error.diagnostics;
    throw error;
  }
}

async function checkFile(file: string, providers: readonly Provider[]): Promise<ExitStatus> {
  const diagnostics = await diagnosticsOf(file, providers);
  if (diagnostics.length > 0) printResult(describeDiagnostics(file, diagnostics));
  return diagnostics.some(isError) ? EXIT.projectFault : EXIT.fine;
}

export const checkCommand = new Command('check')
  .description('list errors and warnings as file:line:column: severity: message')
  .argument('<FILE...>')
  .addOption(providerOption())
  .action(async (files: string[], options: { provider?: string[] }) => {
    const { providers } = await loadProviders(options.provider, 'node');
    process.exitCode = await forEachFile(files, (file) => checkFile(file, providers));
  });
