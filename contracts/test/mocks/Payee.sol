// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Vault} from "../../src/Vault.sol";

/// @notice When paid, it tries to withdraw as much again.
contract Payee {
    bytes4 public refusal;

    receive() external payable {
        try Vault(msg.sender).withdraw(payable(this), msg.value) {}
        catch (bytes memory reason) {
            refusal = bytes4(reason);
        }
    }
}
