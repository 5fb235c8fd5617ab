// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Messages, Topic} from "./Messages.sol";
import {Notary} from "./Notary.sol";
import {Registry, Role} from "./Registry.sol";
import {Schedule} from "./Schedule.sol";

/// @title Submission: the digests of what enrolled edges report in IPFS, by topic and slot.
/// @notice It keeps events only. Readers take an edge's first digest for a topic and slot, and its
/// first anchor for a period.
contract History is Schedule {
    Notary private immutable NOTARY;
    Registry private immutable REGISTRY;

    event Reported(address indexed edge, Topic topic, uint40 slot, bytes32 digest);
    event Anchored(address indexed edge, uint40 period, bytes32 digest);

    error NotAnEdge(address wallet);
    error TooEarly();

    constructor(uint32 slotSeconds, uint32 windowSeconds, Notary notary, Registry registry)
        Schedule(slotSeconds, windowSeconds)
    {
        NOTARY = notary;
        REGISTRY = registry;
    }

    /// @notice Records the SHA-256 digest of a report that `agent` signed for `edge`, once its slot has begun.
    function record(
        address edge,
        address agent,
        Topic topic,
        uint40 slot,
        bytes32 digest,
        bytes calldata signature
    ) external {
        require(slot <= _currentSlot(), TooEarly());
        require(REGISTRY.isEnrolled(edge, Role.Edge), NotAnEdge(edge));
        REGISTRY.checkAgent(edge, agent, slot);
        NOTARY.check(agent, Messages.report(edge, topic, slot, digest), signature);
        emit Reported(edge, topic, slot, digest);
    }

    /// @notice Records one digest of all the reports that `edge` passed to others in the period before.
    function anchor(address edge, address agent, uint40 period, bytes32 digest, bytes calldata signature)
        external
    {
        require(period < _currentPeriod(), TooEarly());
        require(REGISTRY.isEnrolled(edge, Role.Edge), NotAnEdge(edge));
        REGISTRY.checkAgent(edge, agent, (period + 1) * PERIOD_SLOTS);
        NOTARY.check(agent, Messages.anchor(edge, period, digest), signature);
        emit Anchored(edge, period, digest);
    }
}
