// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Blockhash} from "@openzeppelin/contracts/utils/Blockhash.sol";
import {Escrow} from "./Escrow.sol";
import {Kind, Messages, Pact} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {PactBook} from "./PactBook.sol";
import {Verifier} from "./Verifier.sol";

/// @title Pays rent for holdings that were proved.
/// @notice A registered holding ends in one of three ways:
///
///     accept                the provider checked a proof itself: rent and deposit to the edge
///     challenge, prove      the contract checks one: the same
///     rollBack              neither by the deadline: rent back, deposit to the provider
contract PrefetchEscrow is Escrow {
    /// @param seedBlock The block whose hash picks the samples.
    /// @param seed Zero until `pin` has stored it.
    struct Challenge {
        uint64 seedBlock;
        uint8 samples;
        bytes32 seed;
    }

    uint8 private constant FIRST_SAMPLES = 16;
    uint8 private constant MOST_SAMPLES = 64;

    mapping(bytes32 holding => Challenge) public challenges;

    event ChallengeDrawn(bytes32 indexed holding, uint64 seedBlock, uint8 samples);
    event ChallengePinned(bytes32 indexed holding);

    error AlreadyDrawn();
    error NoSeed();
    error WrongSampleCount(uint8 expected);

    constructor(uint32 slotSeconds, uint32 windowSeconds, Notary notary, Verifier verifier, PactBook pactBook)
        Escrow(slotSeconds, windowSeconds, notary, verifier, pactBook)
    {}

    /// @notice Settles on the provider's signed acceptance.
    function accept(Pact calldata holding, bytes calldata acceptance) external {
        bytes32 id = Messages.id(holding);
        NOTARY.check(holding.providerAgent, Messages.acceptance(id), acceptance);
        _close(holding, id, true);
    }

    /// @notice Once the slot is over, draws the challenge from the next block's hash.
    /// @dev It is drawn once. But the EVM forgets block hashes, and an outage must not cost an honest
    /// edge its deposit, so a challenge that nobody pinned and nobody can answer any more is drawn
    /// again with twice the samples.
    function challenge(Pact calldata holding) external {
        bytes32 id = _pending(holding, Kind.Holding);
        require(_currentSlot() > holding.slot, TooEarly());
        Challenge storage drawn = challenges[id];
        if (drawn.samples == 0) {
            drawn.samples = FIRST_SAMPLES;
        } else {
            require(block.number > drawn.seedBlock && _seed(id) == 0, AlreadyDrawn());
            if (drawn.samples < MOST_SAMPLES) drawn.samples *= 2;
        }
        drawn.seedBlock = uint64(block.number + 1);
        emit ChallengeDrawn(id, drawn.seedBlock, drawn.samples);
    }

    /// @notice Stores the seed, so that an edge cannot wait for an unwelcome challenge to lapse.
    function pin(bytes32 holding) external {
        bytes32 seed = _seed(holding);
        require(seed != 0, NoSeed());
        challenges[holding].seed = seed;
        emit ChallengePinned(holding);
    }

    /// @notice Settles on an answer to the drawn challenge.
    function prove(Pact calldata holding, bytes[] calldata openings) external {
        bytes32 id = _pending(holding, Kind.Holding);
        bytes32 seed = _seed(id);
        require(seed != 0, NoSeed());
        require(openings.length == challenges[id].samples, WrongSampleCount(challenges[id].samples));
        VERIFIER.checkPossession(holding.root, holding.size, seed, openings);
        _close(holding, id, true);
    }

    /// @notice Closes a holding that is still unproved at its deadline.
    function rollBack(Pact calldata holding) external {
        require(_pastDeadline(holding.slot), TooEarly());
        _close(holding, Messages.id(holding), false);
    }

    function _close(Pact calldata holding, bytes32 id, bool proved) private {
        if (challenges[id].samples != 0) delete challenges[id];
        PACT_BOOK.close(holding, proved ? holding.pay : 0, !proved);
    }

    /// @dev Zero if there is no challenge, or if its block is yet to come or forgotten.
    function _seed(bytes32 id) private view returns (bytes32) {
        Challenge storage drawn = challenges[id];
        if (drawn.samples == 0 || drawn.seed != 0) return drawn.seed;
        bytes32 hash = Blockhash.blockHash(drawn.seedBlock);
        return hash == 0 ? bytes32(0) : keccak256(abi.encode(hash, id));
    }
}
