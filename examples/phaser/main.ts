// Run it with: npx vite examples/phaser
// Phaser has the loop, the keys, the ship's physics and all drawing. The sheet has meteors, shots, damage and the score.
import * as Phaser from 'phaser';
import { createGame } from 'playsheet';
import { link } from 'playsheet/link';
import { effects, stage } from './effects.ts';
import project from './meteors.playsheet.json?project';

const SHIP_SPEED = 300;

class Meteors extends Phaser.Scene {
  private readonly logic = createGame(project, { providers: [effects] });
  private ship?: Phaser.Physics.Arcade.Image;
  private keys?: Phaser.Types.Input.Keyboard.CursorKeys;

  create(): void {
    const { logic } = this;
    stage.scene = this;
    this.keys = this.input.keyboard?.createCursorKeys();
    this.keys?.space.on('down', () => logic.emit('fire'));

    // Phaser's own object gets a node.
    this.make.graphics({}).fillStyle(0x38bdf8).fillTriangle(16, 0, 0, 32, 32, 32).generateTexture('ship', 32, 32);
    this.ship = this.physics.add.image(320, 350, 'ship').setCollideWorldBounds(true);
    link<Phaser.GameObjects.Image>(logic, 'Ship', { in: ['x', 'y'], out: { opacity: 'alpha' } }).add(this.ship);

    // The sheet's own nodes get Phaser objects, for as long as they live.
    link(logic, 'Meteor', {
      create: ({ width }) => this.add.star(0, 0, 7, width * 0.4, width * 0.55, 0xa8a29e),
      destroy: (star) => star.destroy(),
      out: ['x', 'y', 'angle'],
    });
    link(logic, 'Shot', {
      create: ({ width, height }) => this.add.rectangle(0, 0, width, height, 0xfde047),
      destroy: (shot) => shot.destroy(),
      out: ['x', 'y'],
    });
    link(logic, 'Status', {
      create: () => this.add.text(12, 12, '', { fontSize: 20 }).setDepth(1),
      destroy: (label) => label.destroy(),
      out: ['text'],
    });
  }

  override update(_time: number, elapsed: number): void {
    const { keys, ship } = this;
    if (!keys || !ship) return;
    const right = Number(keys.right.isDown) - Number(keys.left.isDown);
    const down = Number(keys.down.isDown) - Number(keys.up.isDown);
    ship.setVelocity(right * SHIP_SPEED, down * SHIP_SPEED);
    this.logic.advance(elapsed);
  }
}

export const phaser = new Phaser.Game({
  type: Phaser.CANVAS,
  parent: 'game',
  width: 640,
  height: 400,
  backgroundColor: '#0f172a',
  physics: { default: 'arcade' },
  scene: Meteors,
});
