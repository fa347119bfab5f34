import ts from 'typescript';

const STRICT = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  noEmit: true,
  skipDefaultLibCheck: true,
};

/** Compiles files strictly, and returns the errors as text. */
export function compile(files, overrides = {}, compiler = ts) {
  const { options, errors } = compiler.convertCompilerOptionsFromJson(
    { ...STRICT, ...overrides },
    '.',
  );
  const program = compiler.createProgram(files, options);
  const diagnostics = [...errors, ...compiler.getPreEmitDiagnostics(program)];
  program.emit();
  return compiler.formatDiagnostics(diagnostics, compiler.createCompilerHost(options));
}
