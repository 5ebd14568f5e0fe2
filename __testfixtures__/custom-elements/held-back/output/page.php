<k-tab <?php if ($a) echo "shut" ?>></k-tab>
