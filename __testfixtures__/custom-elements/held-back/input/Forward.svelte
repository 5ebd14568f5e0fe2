<k-tab on:k-shut bind:shut />
