// The named colours of CSS Color 4. Two strings, sorted by the ends of the names, gzip smaller than an object.
const NAMES =
  'fuchsia sienna magenta darkmagenta aqua olivedrab red orangered darkred indianred palevioletred ' +
  'mediumvioletred orchid darkorchid mediumorchid gold blanchedalmond burlywood goldenrod palegoldenrod ' +
  'darkgoldenrod oldlace beige orange darkorange whitesmoke purple rebeccapurple mediumpurple thistle ' +
  'lime aquamarine mediumaquamarine azure turquoise paleturquoise darkturquoise mediumturquoise ' +
  'mistyrose chartreuse chocolate white antiquewhite floralwhite navajowhite ghostwhite blue aliceblue ' +
  'slateblue darkslateblue mediumslateblue darkblue royalblue steelblue lightsteelblue mediumblue ' +
  'powderblue dodgerblue cornflowerblue cadetblue lightblue midnightblue skyblue deepskyblue ' +
  'lightskyblue bisque olive peachpuff lavenderblush khaki darkkhaki black firebrick cornsilk pink ' +
  'deeppink lightpink hotpink teal coral lightcoral seashell mintcream plum tan cyan darkcyan lightcyan ' +
  'green seagreen darkseagreen mediumseagreen lightseagreen palegreen limegreen darkolivegreen ' +
  'springgreen mediumspringgreen darkgreen lawngreen lightgreen forestgreen yellowgreen linen moccasin ' +
  'lemonchiffon salmon darksalmon lightsalmon maroon crimson brown saddlebrown sandybrown rosybrown ' +
  'indigo gainsboro tomato papayawhip lavender silver wheat violet blueviolet darkviolet peru honeydew ' +
  'yellow lightgoldenrodyellow greenyellow lightyellow snow gray slategray darkslategray lightslategray ' +
  'darkgray dimgray lightgray ivory navy';

const NAME_LIST = NAMES.split(' ');

const HEX =
  'ff00ffa0522dff00ff8b008b00ffff6b8e23ff0000ff45008b0000cd5c5cdb7093c71585da70d69932ccba55d3ffd700ffebcd' +
  'deb887daa520eee8aab8860bfdf5e6f5f5dcffa500ff8c00f5f5f58000806633999370dbd8bfd800ff007fffd466cdaaf0ffff' +
  '40e0d0afeeee00ced148d1ccffe4e17fff00d2691efffffffaebd7fffaf0ffdeadf8f8ff0000fff0f8ff6a5acd483d8b7b68ee' +
  '00008b4169e14682b4b0c4de0000cdb0e0e61e90ff6495ed5f9ea0add8e619197087ceeb00bfff87cefaffe4c4808000ffdab9' +
  'fff0f5f0e68cbdb76b000000b22222fff8dcffc0cbff1493ffb6c1ff69b4008080ff7f50f08080fff5eef5fffadda0ddd2b48c' +
  '00ffff008b8be0ffff0080002e8b578fbc8f3cb37120b2aa98fb9832cd32556b2f00ff7f00fa9a0064007cfc0090ee90228b22' +
  '9acd32faf0e6ffe4b5fffacdfa8072e9967affa07a800000dc143ca52a2a8b4513f4a460bc8f8f4b0082dcdcdcff6347ffefd5' +
  'e6e6fac0c0c0f5deb3ee82ee8a2be29400d3cd853ff0fff0ffff00fafad2adff2fffffe0fffafa8080807080902f4f4f778899' +
  'a9a9a9696969d3d3d3fffff0000080';

/** Such as `#000080` for `navy`; undefined for anything but a colour's name in lower case. */
export function hexOfName(name: string): string | undefined {
  if (name === 'transparent') return '#0000';
  const at = NAME_LIST.indexOf(name.replace('grey', 'gray')) * 6;
  return at < 0 ? undefined : `#${HEX.slice(at, at + 6)}`;
}
