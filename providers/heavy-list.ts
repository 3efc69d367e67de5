/**
 * A heavy provider ships with Playsheet but is too large to be part of the `playsheet` entry. Its line here holds only
 * names, so that anything can tell whether a project uses it without loading it.
 */
export interface HeavyProvider {
  /** The provider's id. `providers/ID/index.ts` exports it under this name, and is the entry `playsheet/ID`. */
  readonly id: string;
  /** The top-level fields of a project that it reads. */
  readonly sections: readonly string[];
  /** The ids of its behaviors, lines, kinds of graph and parts of rules. */
  readonly names: readonly string[];
}

/** They act after the standard providers, in this order. */
export const HEAVY_PROVIDERS: readonly HeavyProvider[] = [
  {
    id: 'physics',
    sections: [],
    // prettier-ignore
    names: [
      'physics', 'hingeJoint', 'sliderJoint', 'springJoint', 'ropeJoint', 'weldJoint',
      'applyImpulse', 'applyForce', 'applyTorque', 'explode', 'spin', 'mass', 'centerOfMass', 'isAsleep',
      'contactPoint', 'contactForce', 'jointBroke', 'hingeTo', 'sliderTo', 'springTo', 'ropeTo', 'weldTo', 'unjoin',
      'setMotor', 'setJointLimits', 'isJoined', 'jointPosition', 'jointForce',
    ],
  },
  {
    id: 'learning',
    sections: ['brains', 'networks'],
    // prettier-ignore
    names: [
      'neuralNetwork', 'sketchPad', 'recognize', 'recognizeImage', 'imageInputs', 'predict', 'labelFor', 'certainty',
      'trainNetwork', 'addExample', 'addImageExample', 'learnExamples', 'examplesLearned', 'isLearningExamples',
      'networkLoss', 'setNetworkRate', 'copyNetwork', 'mutateNetwork', 'crossNetworks', 'randomizeNetwork',
      'resetNetwork', 'networkAsText', 'loadNetwork', 'strokeEnded', 'clearSketch', 'hasSketch',
      'agent', 'episodeStarted', 'decided', 'choice', 'reward', 'rewardApproach', 'endEpisode', 'episodeReward',
      'episodeDecisions', 'memberOrigin', 'senseSolids', 'senseRays', 'senseNearest', 'senseGrid', 'generationEnded',
      'isLearning', 'inTraining', 'startLearning', 'stopLearning', 'resetBrain', 'loadBrain', 'brainAsText',
      'averageReward', 'bestReward', 'decisionsLearned', 'generationOf',
    ],
  },
  {
    id: 'online',
    sections: ['online'],
    // prettier-ignore
    names: [
      'wentOnline', 'wentOffline', 'onlineFailed', 'transferCodeMade', 'playersFound', 'contactsChanged',
      'requestReceived', 'requestCancelled', 'requestAccepted', 'relationshipEnded', 'broadcastReceived',
      'playerCameOnline', 'playerWentOffline', 'roomEntered', 'roomExited', 'roomChanged', 'playerJoinedRoom',
      'playerLeftRoom', 'roomMessageReceived', 'sharedValueChanged', 'leaderboardLoaded', 'scoreAccepted',
      'scoreRefused', 'verifiedRunStarted', 'isOnline', 'onlineStatus', 'goOnline', 'goOffline', 'myPlayerId',
      'myPlayerName', 'setMyPlayerName', 'makeTransferCode', 'myTransferCode', 'useTransferCode', 'deleteMyPlayer',
      'findPlayers', 'broadcastMessage', 'isPlayerOnline', 'nameOfPlayer', 'listOfPlayers', 'namesOfPlayers',
      'askToBeFriends', 'askToFollow', 'acceptRequest', 'declineRequest', 'cancelRequest', 'endRelationship',
      'blockPlayer', 'unblockPlayer', 'isMyFriend', 'isFollowingPlayer', 'isMyFollower', 'hasRequestTo',
      'hasRequestFrom', 'isPlayerBlocked', 'createRoom', 'findRoom', 'joinRoom', 'leaveRoom', 'lockRoom',
      'sendToRoom', 'shareValue', 'sharedValue', 'isInRoom', 'isRoomFull', 'isRoomHost', 'myRoomCode', 'myRoomSeat',
      'playerInSeat', 'submitScore', 'loadLeaderboard', 'leaderboardRows', 'leaderboardText', 'startVerifiedRun',
      'abandonVerifiedRun', 'isInVerifiedRun',
    ],
  },
];
