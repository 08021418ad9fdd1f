<script lang="ts">
  import PackList from './PackList.svelte';
  import PlayerList from './PlayerList.svelte';
</script>

<div>
  <PlayerList />
  <PackList />
</div>

<style>
  div {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
</style>
