// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Escrow} from "../../src/Escrow.sol";
import {Kind, Pact} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {PrefetchEscrow} from "../../src/PrefetchEscrow.sol";
import {Base, DEADLINE, WORK_ENDS} from "../Base.sol";
import {SLOT} from "../fixtures/Market.sol";
import {DEPOSIT, PROVIDER_AGENT, RENT, SIZE} from "../fixtures/Parties.sol";
import {BlockHashes, HISTORY_BLOCKS, HISTORY_STORAGE} from "../mocks/BlockHashes.sol";
import {deploy, VM} from "../Vm.sol";

contract PrefetchEscrowTest is Base {
    bytes32 private constant SEED_HASH = keccak256("seed block");

    function testFuzz_AcceptancePaysRentForTheBytesHeld(uint64 size) external {
        Pact memory holding = _pact(Kind.Holding);
        holding.size = size % SIZE + 1;
        holding.pay = 10 * holding.size;
        parties.register(holding);
        parties.accept(holding);
        _assertOutcome(holding.pay, 0);
    }

    function test_RegistrationIsNoAcceptance() external {
        Pact memory holding = _registered(Kind.Holding);
        bytes memory registration = parties.sign(PROVIDER_AGENT, parties.id(holding));
        VM.expectPartialRevert(Notary.BadSignature.selector);
        c.prefetch.accept(holding, registration);
    }

    function test_ChallengeNeedsAnOpenHoldingWhoseSlotIsOver() external {
        Pact memory holding = _pact(Kind.Holding);
        VM.expectPartialRevert(Escrow.PactNotOpen.selector);
        c.prefetch.challenge(holding);
        parties.register(holding);
        VM.warp(WORK_ENDS - SLOT - 1);
        VM.expectPartialRevert(Escrow.TooEarly.selector);
        c.prefetch.challenge(holding);
    }

    function test_NoProofOrPinBeforeTheSeedBlock() external {
        Pact memory holding = _registered(Kind.Holding);
        bytes32 id = parties.id(holding);
        VM.warp(WORK_ENDS);
        VM.expectPartialRevert(PrefetchEscrow.NoSeed.selector);
        parties.prove(holding, SIZE);
        c.prefetch.challenge(holding);
        _mine(1);
        VM.expectPartialRevert(PrefetchEscrow.NoSeed.selector);
        parties.prove(holding, SIZE);
        VM.expectPartialRevert(PrefetchEscrow.NoSeed.selector);
        c.prefetch.pin(id);
    }

    function test_ProofNeedsEverySample() external {
        Pact memory holding = _challenged();
        VM.expectPartialRevert(PrefetchEscrow.WrongSampleCount.selector);
        c.prefetch.prove(holding, new bytes[](0));
    }

    function test_LapsedChallengeIsDrawnAgainWithTwiceTheSamples() external {
        Pact memory holding = _challenged();
        for (uint256 i = 0; i < 3; ++i) {
            _mine(256);
            _challenge(holding);
            VM.assertEq(_samples(holding), i == 0 ? 32 : 64);
        }
        parties.prove(holding, SIZE);
        _assertOutcome(RENT, 0);
        VM.assertEq(_samples(holding), 0);
    }

    function test_PinnedChallengeOutlivesItsBlockHash() external {
        Pact memory holding = _challenged();
        c.prefetch.pin(parties.id(holding));
        _mine(10_000);
        parties.prove(holding, SIZE);
        _assertOutcome(RENT, 0);
    }

    function testFuzz_HistoryContractKeepsAChallengePast256Blocks(uint256 age) external {
        Pact memory holding = _challengedWithHistory(257 + age % (HISTORY_BLOCKS - 256));
        VM.expectPartialRevert(PrefetchEscrow.AlreadyDrawn.selector);
        c.prefetch.challenge(holding);

        bytes32 seed = keccak256(abi.encode(SEED_HASH, parties.id(holding)));
        c.prefetch.prove(holding, parties.catalogue().openings(seed, 16, SIZE));
        _assertOutcome(RENT, 0);
    }

    function test_ChallengeLapsesWhenTheHistoryContractForgetsIt() external {
        Pact memory holding = _challengedWithHistory(HISTORY_BLOCKS);
        VM.expectPartialRevert(PrefetchEscrow.AlreadyDrawn.selector);
        c.prefetch.challenge(holding);
        _mine(1);
        c.prefetch.challenge(holding);
        VM.assertEq(_samples(holding), 32);
    }

    function test_DeadlineEndsProofsAndAllowsRollback() external {
        Pact memory holding = _challenged();
        VM.warp(DEADLINE - 1);
        VM.expectPartialRevert(Escrow.TooEarly.selector);
        c.prefetch.rollBack(holding);
        VM.warp(DEADLINE);
        VM.expectPartialRevert(Escrow.TooLate.selector);
        parties.prove(holding, SIZE);
        c.prefetch.rollBack(holding);
        _assertOutcome(0, DEPOSIT);
    }

    function _challenged() private returns (Pact memory holding) {
        holding = _registered(Kind.Holding);
        VM.warp(WORK_ENDS);
        _challenge(holding);
    }

    /// @dev On a chain with EIP-2935, a holding whose seed block is `age` blocks old.
    function _challengedWithHistory(uint256 age) private returns (Pact memory holding) {
        holding = _challenged();
        (uint64 seedBlock,,) = c.prefetch.challenges(parties.id(holding));
        VM.etch(HISTORY_STORAGE, deploy("BlockHashes", "").code);
        BlockHashes(HISTORY_STORAGE).set(seedBlock, SEED_HASH);
        VM.roll(seedBlock + age);
    }

    function _samples(Pact memory holding) private view returns (uint8 samples) {
        (, samples,) = c.prefetch.challenges(parties.id(holding));
    }
}
