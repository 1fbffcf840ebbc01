// The declarations that give a global-mode sketch completion in an editor.
import { readFileSync } from 'node:fs';

const MODULES = { core: 'sketchgui', editor: 'sketchgui.editor' };

export function globalTypes() {
  const declarations = Object.entries(MODULES).flatMap(([alias, name]) => {
    const types = readFileSync(`dist/${name}.d.mts`, 'utf8');
    const [, exported] = /^export \{([^}]*)\};$/m.exec(types);
    return exported.split(',').map((entry) => {
      const member = entry.trim();
      const isClass = new RegExp(`class ${member}\\b`).test(types);
      return `  const ${member}: typeof ${alias}.${member};${isClass ? `\n  type ${member} = ${alias}.${member};` : ''}`;
    });
  });
  const imports = Object.entries(MODULES).map(
    ([alias, name]) => `import type * as ${alias} from './${name}.mjs';`,
  );
  return `${imports.join('\n')}\n\ndeclare global {\n${declarations.join('\n')}\n  const SketchGUI: typeof core & typeof editor;\n}\n`;
}
