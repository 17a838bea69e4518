/** Walks a page's style sheets for `@font-face` rules. The types are as much of the CSSOM as that needs. */

interface Declarations {
  getPropertyValue(name: string): string;
}

interface Sheet {
  href: string | null;
  disabled: boolean;
  media: { mediaText: string };
  /** Reading it throws for a sheet of another origin. */
  cssRules: Iterable<Rule>;
}

interface Rule {
  type: number;
  style: Declarations;
  cssRules?: Iterable<Rule>;
  conditionText: string;
  media: { mediaText: string };
  /** Of `@import`. */
  href: string;
  styleSheet: Sheet | null;
  layerName?: string | null;
  supportsText?: string | null;
  /** Of an `@layer` block, and of the statement that orders layers. */
  name?: string;
  nameList?: readonly string[];
}

export interface Page {
  document?: { baseURI: string; styleSheets: Iterable<Sheet>; adoptedStyleSheets?: Iterable<Sheet> };
  matchMedia(query: string): { matches: boolean };
  CSS: { supports(condition: string): boolean };
}

export interface FoundRule {
  style: Declarations;
  /** Of its sheet, or of the page for one that has no URL. */
  baseUrl: string;
  /** Such as `@media print`, if it lies within that and the page is on a screen. */
  unmetCondition?: string;
}

export interface SkippedFont {
  /** Absent where a whole sheet could not be read. */
  family?: string;
  /** The URL of the style sheet, or of the page for an inline one. */
  sheet: string;
  reason: string;
}

/** Values of `CSSRule.type`. Newer rules, such as `@layer`, have 0. */
const [OTHER, IMPORT, MEDIA, FONT_FACE, SUPPORTS] = [0, 3, 4, 5, 12];

/** A cascade layer. Its own rules win over those of its sublayers, and later sublayers over earlier ones. */
class Layer {
  readonly rules: FoundRule[] = [];
  private readonly sublayers = new Map<string | symbol, Layer>();

  /** By a name such as `base.fonts`. An empty name makes a new layer each time. */
  sublayer(name: string): Layer {
    let layer: Layer = this;
    for (const part of name ? name.split('.') : [Symbol()]) {
      const inner = layer.sublayers.get(part) ?? new Layer();
      layer.sublayers.set(part, inner);
      layer = inner;
    }
    return layer;
  }

  /** From the weakest to the strongest. */
  allRules(): FoundRule[] {
    return [...[...this.sublayers.values()].flatMap((layer) => layer.allRules()), ...this.rules];
  }
}

type Place = Omit<FoundRule, 'style'> & { layer: Layer };

export function findFontFaceRules(page: Page): { rules: FoundRule[]; skipped: SkippedFont[] } {
  const { baseURI, styleSheets, adoptedStyleSheets = [] } = page.document as NonNullable<Page['document']>;
  const skipped: SkippedFont[] = [];
  const unless = (place: Place, isMet: boolean, condition: string): Place =>
    isMet || place.unmetCondition ? place : { ...place, unmetCondition: condition };
  const inMedia = (place: Place, { mediaText }: Sheet['media']) =>
    unless(place, !mediaText || page.matchMedia(mediaText).matches, `@media ${mediaText}`);
  const inSupports = (place: Place, condition?: string | null) =>
    unless(place, !condition || page.CSS.supports(condition), `@supports ${condition}`);
  const inLayer = (place: Place, name?: string | null) =>
    typeof name === 'string' ? { ...place, layer: place.layer.sublayer(name) } : place;

  function visitSheet(sheet: Sheet, outer: Place): void {
    if (sheet.disabled) return;
    const place = inMedia({ ...outer, baseUrl: sheet.href ?? outer.baseUrl }, sheet.media);
    let rules: Iterable<Rule> = [];
    try {
      rules = sheet.cssRules;
    } catch {
      const reason =
        'the sheet is of another origin, or did not load; link it with the crossorigin attribute';
      skipped.push({ sheet: place.baseUrl, reason: `${place.baseUrl}: ${reason}` });
    }
    for (const rule of rules) visitRule(rule, place);
  }

  function visitImport(rule: Rule, outer: Place): void {
    const place = inLayer(inSupports(inMedia(outer, rule.media), rule.supportsText), rule.layerName);
    if (rule.styleSheet) visitSheet(rule.styleSheet, place);
    else if (!place.unmetCondition)
      skipped.push({ sheet: rule.href, reason: `${rule.href}: the sheet has not loaded` });
  }

  function visitRule(rule: Rule, place: Place): void {
    const visitInside = (inner: Place) => {
      for (const each of rule.cssRules ?? []) visitRule(each, inner);
    };
    const { layer, ...found } = place;
    if (rule.type === FONT_FACE) layer.rules.push({ ...found, style: rule.style });
    else if (rule.type === IMPORT) visitImport(rule, place);
    else if (rule.type === MEDIA) visitInside(inMedia(place, rule.media));
    else if (rule.type === SUPPORTS) visitInside(inSupports(place, rule.conditionText));
    else if (rule.type === OTHER && rule.nameList) for (const name of rule.nameList) layer.sublayer(name);
    else if (rule.type === OTHER && rule.cssRules) visitInside(inLayer(place, rule.name));
  }

  const top = { baseUrl: baseURI, layer: new Layer() };
  for (const sheet of [...styleSheets, ...adoptedStyleSheets]) visitSheet(sheet, top);
  return { rules: top.layer.allRules(), skipped };
}
