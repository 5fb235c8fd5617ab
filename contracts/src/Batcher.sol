// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";

/// @title Makes many calls in one transaction. It holds nothing and has no rights.
/// @notice A call that fails is skipped: one bad receipt, or a pact that somebody else has just
/// settled, does not undo the others.
contract Batcher {
    struct Call {
        address target;
        bytes data;
    }

    event Skipped(uint256 index);

    error OutOfGas(uint256 index);

    /// @notice Makes the calls in order.
    /// @dev Running out of gas is not skipped, or gas estimation would find the limit at which every
    /// call fails. Each level of nesting keeps back 1/64 of the gas, so an eighth covers eight levels.
    function run(Call[] calldata calls) external {
        for (uint256 i = 0; i < calls.length; ++i) {
            uint256 gas = gasleft();
            if (LowLevelCall.callNoReturn(calls[i].target, calls[i].data)) continue;
            require(gasleft() > gas / 8, OutOfGas(i));
            emit Skipped(i);
        }
    }
}
