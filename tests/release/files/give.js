// Takes a name that the game has too. `presents` shows that the rest of the extension still loads.
export default function ({ command, args }) {
  command('give')
    .argument('pos', args.pos)
    .argument('block', args.state)
    .runs('Puts a present down', ({ pos, block }, { world }) => {
      world.setBlock(pos, block);
      return { given: block };
    });
  command('presents').runs('Names the giver', () => 'the extension');
}
