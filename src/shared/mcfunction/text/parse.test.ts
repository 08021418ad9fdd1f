import { expect, test } from 'vitest';
import { dataVersionOf } from '../../blocks/versions.ts';
import { parseSnbt } from '../../nbt/snbt.ts';
import { parseArgument } from '../syntax.ts';
import { textToJson, textToStored, textToTag } from './encode.ts';
import { text, textFromStored } from './parse.ts';
import { plainText } from './text.ts';

const parse = (source: string, release: string) => parseArgument(text, source, dataVersionOf(release));

function read(source: string, release: string) {
  const parsed = parse(source, release);
  if (!parsed.ok) throw new Error(parsed.error.message);
  return parsed.value;
}

const SAME = [
  ['"a\\n\\u00e9"', '"a\\né"'],
  ['{"text":"a","color":"#00FF00","bold":false,"extra":["b"]}', '{text:a,color:"#00FF00",bold:0b,extra:[b]}'],
  [
    '{"translate":"a","fallback":"%s","with":["b",{"keybind":"c"}]}',
    '{translate:a,fallback:"%s",with:[b,{keybind:c}]}',
  ],
  ['{"score":{"name":"@s","objective":"a"}}', '{score:{name:"@s",objective:a}}'],
  ['{"selector":"@a","separator":"-"}', '{selector:"@a",separator:"-"}'],
  ['{"nbt":"a[0]","block":"~ ~ ~","interpret":true}', '{nbt:"a[0]",block:"~ ~ ~",interpret:1b}'],
  [
    '{"text":"","clickEvent":{"action":"change_page","value":"2"}}',
    '{text:"",click_event:{action:change_page,page:2}}',
  ],
  [
    '{"text":"","hoverEvent":{"action":"show_text","contents":"a"}}',
    '{text:"",hover_event:{action:show_text,value:a}}',
  ],
  [
    '{"text":"","hoverEvent":{"action":"show_entity","contents":{"type":"pig","id":"u"}}}',
    '{text:"",hover_event:{action:show_entity,id:pig,uuid:u}}',
  ],
];

test.each(SAME)('%s is the same text as %s, and prints as either', (json, snbt) => {
  const value = read(json, '1.21.4');
  expect(read(snbt, '1.21.5')).toEqual(value);
  expect(JSON.parse(textToJson(value))).toEqual(JSON.parse(json));
  expect(textToTag(value)).toEqual(parseSnbt(snbt));
  for (const version of ['1.21.4', '1.21.5'].map(dataVersionOf))
    expect(textFromStored(textToStored(value, version), version)).toEqual({ ok: true, value });
});

test('the first of a list is the parent of the rest', () => {
  expect(read('[{text:a,bold:true,extra:[b]},c]', '26.1')).toEqual({
    ...plainText('a'),
    style: { bold: true },
    extra: [plainText('b'), plainText('c')],
  });
});

test.each([
  ['1', '1.20.2', '1.20.3'],
  ['{"text":"a","bold":"true"}', '1.20.2', '1.20.3'],
  ['{"text":"a","color":"reset"}', '1.20.2', '1.20.3'],
  ['{"text":"a","clickEvent":{"action":"fly"}}', '1.20.2', '1.20.3'],
  ['{"selector":"@q"}', '1.21.1', '1.21.2'],
  ['{"text":"a","click_event":{"action":"open_url","url":"ftp://a"}}', '1.21.4', '1.21.5'],
  ['{"nbt":"a[","storage":"a:b"}', '1.21.11', '26.1'],
])('%s passes in %s and is refused from %s', (source, before, from) => {
  expect(parse(source, before).ok).toBe(true);
  expect(parse(source, from)).toMatchObject({ error: { kind: 'invalid-text', cursor: 0 } });
});
