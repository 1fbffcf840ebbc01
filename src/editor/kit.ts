import type { EditorKit } from '../editor-kit.js';
import { GUI } from '../index.js';

/** The core's own text layout, scrolling and checks. This bundle borrows them, and so holds no second copy. */
export const kit = (GUI as unknown as { editorKit: EditorKit }).editorKit;
