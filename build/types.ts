import { rmSync } from 'node:fs';
import ts from 'typescript';
import { inProject } from './steps.ts';

/** Declarations for the package's API, in dist/types. Checking the types is `npm run types`' work. */
export function buildTypes(): void {
  rmSync(inProject('dist/types'), { recursive: true, force: true });
  const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, inProject());
  const program = ts.createProgram([inProject('host/library.ts')], {
    ...options,
    typeRoots: [inProject('node_modules/@types')],
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: inProject(),
    outDir: inProject('dist/types'),
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
