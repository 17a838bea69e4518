// The named colours of CSS Color 4. As two strings, in an order found by search, they gzip smaller than an object.
const NAMES =
  'thistle ghostwhite white darkorange aqua cornsilk lightcyan red bisque crimson royalblue chocolate ' +
  'darkviolet steelblue blueviolet azure blue cyan aliceblue orangered mediumblue lavenderblush ' +
  'whitesmoke lime orange darkcyan darkred gray teal purple goldenrod firebrick lightblue beige darkblue ' +
  'rosybrown ivory magenta gold moccasin aquamarine darkkhaki darkmagenta navy maroon olive black ' +
  'lightpink lightsteelblue darkgoldenrod darkseagreen midnightblue palevioletred mediumvioletred ' +
  'mediumaquamarine darkorchid mediumpurple gainsboro orchid mintcream cadetblue plum tan turquoise ' +
  'darkturquoise indianred mediumseagreen darksalmon mistyrose indigo floralwhite skyblue palegreen ' +
  'honeydew fuchsia navajowhite snow blanchedalmond mediumturquoise paleturquoise palegoldenrod darkgray ' +
  'antiquewhite springgreen powderblue wheat burlywood dodgerblue chartreuse papayawhip mediumorchid ' +
  'silver forestgreen darkslategray darkslateblue oldlace lavender khaki darkgreen darkolivegreen ' +
  'lightsalmon seagreen deeppink slategray lightslategray lemonchiffon rebeccapurple tomato olivedrab ' +
  'green lawngreen coral lightskyblue salmon seashell lightgoldenrodyellow dimgray lightgray linen ' +
  'lightgreen hotpink lightcoral lightseagreen brown yellowgreen deepskyblue sandybrown yellow ' +
  'mediumspringgreen peru greenyellow pink lightyellow peachpuff mediumslateblue violet sienna ' +
  'cornflowerblue saddlebrown slateblue limegreen';

const NAME_LIST = NAMES.split(' ');

const HEX =
  'd8bfd8f8f8ffffffffff8c0000fffffff8dce0ffffff0000ffe4c4dc143c4169e1d2691e9400d34682b48a2be2f0ffff0000ff' +
  '00fffff0f8ffff45000000cdfff0f5f5f5f500ff00ffa500008b8b8b0000808080008080800080daa520b22222add8e6f5f5dc' +
  '00008bbc8f8ffffff0ff00ffffd700ffe4b57fffd4bdb76b8b008b000080800000808000000000ffb6c1b0c4deb8860b8fbc8f' +
  '191970db7093c7158566cdaa9932cc9370dbdcdcdcda70d6f5fffa5f9ea0dda0ddd2b48c40e0d000ced1cd5c5c3cb371e9967a' +
  'ffe4e14b0082fffaf087ceeb98fb98f0fff0ff00ffffdeadfffafaffebcd48d1ccafeeeeeee8aaa9a9a9faebd700ff7fb0e0e6' +
  'f5deb3deb8871e90ff7fff00ffefd5ba55d3c0c0c0228b222f4f4f483d8bfdf5e6e6e6faf0e68c006400556b2fffa07a2e8b57' +
  'ff1493708090778899fffacd663399ff63476b8e230080007cfc00ff7f5087cefafa8072fff5eefafad2696969d3d3d3faf0e6' +
  '90ee90ff69b4f0808020b2aaa52a2a9acd3200bffff4a460ffff0000fa9acd853fadff2fffc0cbffffe0ffdab97b68eeee82ee' +
  'a0522d6495ed8b45136a5acd32cd32';

/** Such as `#000080` for `navy`; undefined for anything but a colour's name in lower case. */
export function hexOfName(name: string): string | undefined {
  if (name === 'transparent') return '#0000';
  const at = NAME_LIST.indexOf(name.replace('grey', 'gray')) * 6;
  return at < 0 ? undefined : `#${HEX.slice(at, at + 6)}`;
}
