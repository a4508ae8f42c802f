// Landing in this file, with these signatures (each throws InputError for a file that cannot be read):
//   readPartsList(name: string, bytes: Uint8Array): PartsList                            CSV or xlsx
//   findListedFile(file: string, names: string[]): string | undefined                    a row's file among those dropped
//   groupParts(rows: ListRow[], partsOf: (file: string) => Part[]): PartGroup[]          a group for each material
//   readJobFile(name: string, bytes: Uint8Array): Job                                    Offcut, jagua-rs or ESICUP
export { importDrawing, remnantOf } from './drawing.ts';
export { fileName, fileStem, isDrawingName, isPartsListName, quantityInName } from './file-names.ts';
export { applyFix, blockingProblems } from './fixes.ts';
export type * from './list/types.ts';
export * from './types.ts';
export { MM_PER_UNIT, UNITS, type Units } from './units.ts';
