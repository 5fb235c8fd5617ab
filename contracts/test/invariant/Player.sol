// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Ledger} from "./Ledger.sol";

/// @notice The states that a run must visit for the invariants to mean anything.
enum Reached {
    Accepted,
    Proved,
    Redrawn,
    RolledBack,
    Settled,
    Backed,
    Forfeited,
    ShareExceeded,
    Defended,
    ReplayRefused,
    CapRefused,
    Swept,
    Redeemed,
    StandingRedeemed,
    Expired,
    TradeReplayRefused,
    Rewarded,
    Slashed,
    Released
}

/// @notice The dice that choose each step, and a count of where the steps have led.
abstract contract Player is Ledger {
    mapping(Reached => uint256) public reached;

    uint256 internal _random;

    function _roll(uint256 sides) internal returns (uint256) {
        _random = uint256(keccak256(abi.encode(_random)));
        return _random % sides;
    }
}
