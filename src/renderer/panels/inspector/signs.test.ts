import { describe, expect, test } from 'vitest';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { parseSnbtCompound as parse, printCompound as print } from '#shared/nbt/snbt.ts';
import { SignFace } from './signs.ts';

describe('a sign', () => {
  const write = (snbt, version, line, text) => {
    const face = new SignFace(parse(snbt), 'front_text', dataVersionOf(version));
    return face.with({ lines: face.text.lines.with(line, text) });
  };

  test.each([
    ['1.18.2', `Text2:'{"text":"say \\\\"hi\\\\""}'`],
    ['1.20.4', `messages:['{"text":""}','{"text":"say \\\\"hi\\\\""}',`],
    ['1.21.5', `messages:["",'say "hi"',`],
  ])('of %s is written in that version’s form', (version, stored) => {
    const data = write('{}', version, 1, 'say "hi"');
    expect(print(data)).toContain(stored);
    expect(new SignFace(data, 'front_text', dataVersionOf(version)).text.lines).toEqual([
      '',
      'say "hi"',
      '',
      '',
    ]);
  });

  test('keeps the styles of the lines that were left alone, and its other side', () => {
    const old =
      '{front_text:{messages:[{text:"A",color:"red"},{"":"B"},{"":""},{"":""}]},back_text:{color:"lime"}}';
    const written = print(write(old, '1.21.5', 1, 'C'));
    expect(written).toContain('messages:[{text:"A",color:"red"},{text:"C"},');
    expect(written).toContain('back_text:{color:"lime"}');
  });

  test('in a chunk from before an upgrade keeps its old form', () => {
    const face = new SignFace(
      parse(`{Text1:'{"text":"a","extra":["b"]}',Text2:"plain"}`),
      'front_text',
      dataVersionOf('1.21.5'),
    );
    expect([face.hasBack, face.text.lines]).toEqual([false, ['ab', 'plain', '', '']]);
    const twoSided = `{front_text:{messages:['"a"','""','""','""']}}`;
    expect(print(write(twoSided, '1.21.5', 1, 'b'))).toContain(`['"a"','{"text":"b"}',`);
  });
});
