import { expect, openProject, panel, test } from './support/editor.ts';

/** With no online settings it has errors, which setting up and adding the leaderboard mend. */
const PROJECT = {
  name: 'My Club',
  screen: { width: 160, height: 120 },
  scenes: { Main: {} },
  sheets: {
    Main: {
      events: [
        { on: "keyPressed('F')", do: ["findPlayers('Player')"] },
        { on: 'playersFound()', do: ["askToBeFriends(listOfPlayers('found')[0])"] },
        { on: 'requestReceived()', do: ['acceptRequest(event.player)'] },
        { on: 'requestAccepted()', do: ["setMyPlayerName('Friend of ' + event.name)"] },
        { on: "keyPressed('V')", do: ["startVerifiedRun('High scores')"] },
        { on: 'verifiedRunStarted()', do: ['wait(0.2)', "submitScore('High scores', randomInt(1, 1000))"] },
        { on: 'scoreAccepted()', do: ["setMyPlayerName('Rank ' + event.rank)"] },
      ],
    },
  },
};

test('one person sets up a game online, and tries a friend request and a verified run', async ({ page }) => {
  await openProject(page, PROJECT);
  const [online, game] = [panel(page, 'Messages'), panel(page, 'Game')];
  await online.getByRole('tab', { name: 'Online' }).click();
  await online.getByRole('button', { name: 'Set up playing online' }).click();
  await expect(online.getByLabel('The game’s name on the server')).toHaveValue('my-club');
  await online.getByRole('button', { name: 'Add leaderboard' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Add' }).click();
  await expect(online.getByRole('status')).toContainText('No server yet');
  await online.getByRole('button', { name: 'Start test server' }).click();
  await expect(online.getByRole('status')).toContainText('Online as Player 1');
  await online.getByLabel('Verified').check();

  await online.getByRole('button', { name: 'Second player' }).click();
  await expect(game).toContainText('Online as Player 2');
  await game.getByLabel('Second player’s game').press('F');
  await expect(game).toContainText('Online as Friend of Player 1');
  await game.getByLabel('Running game').press('V');
  await expect(game).toContainText('Online as Rank 1');

  await page.reload();
  await online.getByRole('tab', { name: 'Online' }).click();
  await expect(online.getByRole('status')).toContainText('Online as Rank 1');
  await online.getByRole('button', { name: 'Stop test server' }).click();
  await expect(online.getByRole('status')).toContainText('No server yet');
});
