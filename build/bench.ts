// `npm run bench` runs every script in bench/; `npm run bench -- NAME [ARGUMENT…]` runs one.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { inProject } from './steps.ts';

const names = readdirSync(inProject('bench')).flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -3)] : []));
const [chosen, ...rest] = process.argv.slice(2);
if (chosen && !names.includes(chosen)) {
  console.error(`There is no benchmark "${chosen}". There are ${names.join(', ')}.`);
  process.exit(2);
}
for (const name of chosen ? [chosen] : names) {
  console.log(`\n== ${name}`);
  // npm runs scripts in the project's root; a path among the arguments is meant from where it was typed.
  const { status } = spawnSync(process.execPath, [inProject('bench', `${name}.ts`), ...rest], {
    stdio: 'inherit',
    cwd: process.env.INIT_CWD,
  });
  if (status !== 0) process.exitCode = 1;
}
