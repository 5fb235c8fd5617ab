// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {deploy, VM} from "../Vm.sol";
import {Handler} from "./Handler.sol";
import {Reached} from "./Player.sol";

abstract contract MarketInvariants {
    struct Target {
        address handler;
        bytes4[] selectors;
    }

    Handler internal handler;

    /// @dev Forge calls this at the end of each run: nothing may stay locked.
    function afterInvariant() external {
        handler.windDown();
    }

    /// @dev One function, because Forge runs a campaign for each.
    function invariant_MoneyIsConservedAndGoesOnlyWhereItIsDue() public view {
        handler.checkConservation();
        handler.checkEachHasItsDue();
        handler.checkCaps();
    }

    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(handler);
    }

    function targetSelectors() external view returns (Target[] memory targets) {
        targets = new Target[](1);
        targets[0] = Target(address(handler), new bytes4[](1));
        targets[0].selectors[0] = Handler.step.selector;
    }
}

contract NativeCoinInvariants is MarketInvariants {
    function setUp() external {
        handler = Handler(deploy("Handler", abi.encode(address(0))));
    }

    /// @dev The handler swallows refusals, so without this the invariants could hold for want of action.
    function test_RandomStepsReachEveryState() external {
        for (uint256 seed = 0; seed < 1500; ++seed) {
            handler.step(seed);
        }
        invariant_MoneyIsConservedAndGoesOnlyWhereItIsDue();
        for (uint8 state = 0; state <= uint8(type(Reached).max); ++state) {
            VM.assertTrue(handler.reached(Reached(state)) > 0, VM.toString(state));
        }
    }
}

contract TokenInvariants is MarketInvariants {
    function setUp() external {
        handler = Handler(deploy("Handler", abi.encode(deploy("Token", ""))));
    }
}
