// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Base} from "./Base.sol";
import {PROVIDER} from "./fixtures/Parties.sol";
import {Peers} from "./fixtures/Peers.sol";
import {deploy, VM} from "./Vm.sol";

/// @notice The market of `Base`, with edges that deal with one another.
abstract contract PeersBase is Base {
    Peers internal peers;

    function setUp() public virtual override {
        super.setUp();
        peers = Peers(deploy("Peers", abi.encode(parties)));
    }

    function _stake(address edge) internal {
        VM.prank(edge);
        c.committee.stake(edge);
    }

    function _sponsor(uint96 amount) internal {
        VM.prank(PROVIDER);
        c.committee.sponsor(amount);
    }

    function _wait(uint256 duration) internal {
        VM.warp(VM.getBlockTimestamp() + duration);
    }
}
