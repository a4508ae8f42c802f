import { isDrawingName, isPartsListName } from '../../cad/import/file-names.ts';

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith('.')) return [];
  if (entry.isFile) {
    const wanted = isDrawingName(entry.name) || (isPartsListName(entry.name) && !/\.txt$/i.test(entry.name));
    if (!wanted) return [];
    const file = await new Promise<File>((...settle) => (entry as FileSystemFileEntry).file(...settle));
    // With its folders in its name, a parts list can tell it from a namesake.
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
    if (!entries.length) return files;
    for (const inner of entries) files.push(...(await filesUnder(inner)));
  }
}

/** The files that were dropped. A folder stands for the drawings and parts lists in it, at any depth. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesUnder(entry) : [item.getAsFile()].filter((file) => file !== null);
  });
  return (await Promise.all(found)).flat();
}
