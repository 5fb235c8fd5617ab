// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {deploy, VM} from "../Vm.sol";
import {LeaseHandler, Seen} from "./LeaseHandler.sol";

contract LeaseInvariants {
    struct Target {
        address handler;
        bytes4[] selectors;
    }

    LeaseHandler private handler;

    function setUp() external {
        handler = LeaseHandler(deploy("LeaseHandler", ""));
    }

    /// @dev Forge calls this at the end of each run.
    function afterInvariant() external {
        handler.windDown();
    }

    /// @dev The handler swallows refusals, so without this the invariants could hold for want of action.
    function test_RandomStepsReachEveryState() external {
        for (uint256 seed = 0; seed < 1200; ++seed) {
            handler.step(seed);
        }
        handler.check();
        for (uint8 state = 0; state <= uint8(type(Seen).max); ++state) {
            VM.assertTrue(handler.seen(Seen(state)) > 0, VM.toString(state));
        }
    }

    /// forge-config: default.fuzz.runs = 64
    function testFuzz_NothingIsStuckWhenBothVanishAtAnyStep(uint128 seed, uint8 steps) external {
        for (uint256 i = 0; i < steps % 64; ++i) {
            handler.step(seed + i);
        }
        handler.windDown();
    }

    /// forge-config: default.invariant.depth = 250
    function invariant_MoneyIsConservedAndEachPactIsPaidAtMostOnce() external view {
        handler.check();
    }

    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(handler);
    }

    function targetSelectors() external view returns (Target[] memory targets) {
        targets = new Target[](1);
        targets[0] = Target(address(handler), new bytes4[](1));
        targets[0].selectors[0] = LeaseHandler.step.selector;
    }
}
