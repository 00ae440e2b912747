export interface FontRule {
  family: string;
  url: string;
  weight: string;
  unicodeRange: string;
}

function rulesIn(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // A sheet that failed to load, or one that a browser's extension has added.
    return [];
  }
}

/** The page's `@font-face` rules that name a file. */
export const fontRules = (): FontRule[] =>
  [...document.styleSheets].flatMap((sheet) =>
    rulesIn(sheet).flatMap((rule) => {
      if (!(rule instanceof CSSFontFaceRule)) return [];
      const read = (name: string): string => rule.style.getPropertyValue(name).replaceAll('"', '');
      const [, file] = /url\((.+?)\)/.exec(read('src')) ?? [];
      if (!file) return [];
      const url = new URL(file, sheet.href ?? location.href).href;
      return { family: read('font-family'), url, weight: read('font-weight'), unicodeRange: read('unicode-range') };
    }),
  );
