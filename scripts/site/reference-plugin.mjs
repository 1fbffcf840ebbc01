// Arranges TypeDoc's reference: categories, a class's own members first, and words for every parameter.
import { readFileSync, writeFileSync } from 'node:fs';
import { Comment, CommentTag, Converter, PageEvent, ReflectionKind, RendererEvent } from 'typedoc';
import { REFERENCE_ENTRIES } from './search.mjs';

/**
 * What a parameter means wherever it has no `@param` of its own, so that `x` is explained once and not a hundred times.
 * A key is its name, or for a meaning in one place only, `method.name` or `Class.method.name`.
 */
const PARAMETERS = JSON.parse(readFileSync(new URL('parameters.json', import.meta.url), 'utf8'));

/** The first pattern that fits an export's file gives its category. */
const CATEGORIES = Object.entries({
  'The editor': /\/editor\//,
  'Saving and sharing': /\/presets\//,
  'Start here': /\/gui\/|\/control\/(text-)?control\.ts/,
  'Panels and rows': /\/(immediate|panel)\//,
  'Buttons and choices': /\/buttons\/|dropdown|choices/,
  Numbers: /\/values\/|\/number\/|number-text|ease/,
  'Fields and pickers': /\/fields\//,
  'Things that only show': /\/display\//,
  'Controls that hold others': /\/containers\//,
  Layout: /\/layout\/|anchor/,
  Text: /\/text\/|text-content|inline-graphic/,
  Colour: /\/theme\//,
  'Writing a control': /./,
});

/** The source file of each declaration. */
const files = new Map();
const classFiles = new Set();

/** A member of a base class that has no page counts as a class's own, as a slider's `limits` does. */
function isInherited(member) {
  return member.flags.isInherited && classFiles.has(files.get(member));
}

const asParts = (text) =>
  text.split(/(`.*?`)/).map((part, index) => ({ kind: index % 2 ? 'code' : 'text', text: part }));

function addTag(reflection, tag, text) {
  const holder = reflection.comment ? reflection : (reflection.getAllSignatures?.()[0] ?? reflection);
  (holder.comment ??= new Comment()).blockTags.push(new CommentTag(tag, asParts(text)));
}

function groupOf(member) {
  const signatures = member.getAllSignatures();
  if ([member, ...signatures].some(({ comment }) => comment?.getTag('@deprecated'))) return 'Older spellings';
  if (member.flags.isProtected || member.kindOf(ReflectionKind.Constructor) || member.name === 'kind')
    return 'Hooks for subclasses';
  if (isInherited(member)) return 'Inherited';
  return member.kindOf(ReflectionKind.Method) ? 'Methods' : 'Properties';
}

function describe(parameter, logger) {
  const method = parameter.parent.parent;
  const owner = method.name === '__type' ? method.parent : method;
  const keys = [[owner.parent?.name, owner.name], [owner.name], []].map((path) =>
    [...path, parameter.name].join('.'),
  );
  const key = keys.find((each) => Object.hasOwn(PARAMETERS, each));
  if (key) parameter.comment = new Comment(asParts(PARAMETERS[key]));
  else logger.warn(`${keys[0]} needs a @param, or an entry in scripts/site/parameters.json.`);
}

function searchEntries({ project }, router) {
  return project
    .getReflectionsByKind(ReflectionKind.SomeExport | ReflectionKind.SomeMember)
    .filter((each) => router.hasUrl(each) && !isInherited(each) && each.parent.name !== '__type')
    .filter((each) => !each.kindOf(ReflectionKind.Constructor | ReflectionKind.Module))
    .map((each) => ({
      title: each.parent.kindOf(ReflectionKind.Module) ? each.name : `${each.parent.name}.${each.name}`,
      place: 'Reference',
      text: [each, ...each.getAllSignatures()]
        .flatMap(({ comment }) => comment?.summary.map(({ text }) => text).join('') ?? [])
        .join(' ')
        .replaceAll('`', '')
        .replace(/\s+/g, ' '),
      address: `reference/${router.getFullUrl(each)}`,
    }));
}

export function load({ converter, renderer, logger }) {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const [declaration] = context.getSymbolFromReflection(reflection)?.declarations ?? [];
    files.set(reflection, /\/src(\/(?!.*\/src\/).*)/.exec(declaration?.getSourceFile().fileName)?.[1] ?? '/');
    if (reflection.kindOf(ReflectionKind.Class)) classFiles.add(files.get(reflection));
  });
  // By now members have the comments that they inherit, and nothing has been grouped yet.
  converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      for (const reflection of Object.values(project.reflections)) {
        const { parent } = reflection;
        if (reflection.kindOf(ReflectionKind.Parameter) && !reflection.comment) describe(reflection, logger);
        // For the members of a base class that has no page, TypeDoc names any type that has them too.
        if (reflection.inheritedFrom?.reflection?.getFullName().includes('StandaloneEditor'))
          delete reflection.inheritedFrom;
        if (!reflection.isDeclaration()) continue;
        if (parent.kindOf(ReflectionKind.Class)) addTag(reflection, '@group', groupOf(reflection));
        if (parent.kindOf(ReflectionKind.Module))
          addTag(
            reflection,
            '@category',
            CATEGORIES.find(([, pattern]) => pattern.test(files.get(reflection)))[0],
          );
      }
    },
    -50,
  );
  // A script puts the icons in each page. From the disk, a browser refuses to fetch them, with an error for each.
  renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents.replace(/href="[./]*assets\/icons\.svg#/g, 'href="#');
  });
  renderer.on(RendererEvent.END, (event) =>
    writeFileSync(REFERENCE_ENTRIES, JSON.stringify(searchEntries(event, renderer.router))),
  );
}
