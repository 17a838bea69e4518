/** A path or an address without its folders and its query: `fonts/Hero.fnt?v=2` is `Hero.fnt`. */
export const baseNameOf = (file: string) => file.split('?')[0].replace(/^.*[/\\]/s, '');

/** `fonts/Hero.fnt?v=2` is `Hero`. */
export const stemOf = (file: string) => baseNameOf(file).replace(/\.\w+$/, '');

/** The path or address of a file in the same folder as another. */
export const pathBeside = (file: string, name: string) => file.split('?')[0].replace(/[^/\\]*$/, () => name);
